import fc from "fast-check";

fc.configureGlobal({ seed: 2020, numRuns: 60 });
