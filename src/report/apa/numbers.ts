export * from "../../stats/notation";
