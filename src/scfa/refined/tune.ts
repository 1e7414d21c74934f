// eslint-disable-next-line
export const T = (name: string, value: number): number => (globalThis as any).T?.[name] ?? value;
