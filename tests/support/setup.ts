import fc from "fast-check";

// With it, every Node that a test starts would first parse a file of certificates.
delete process.env.NODE_EXTRA_CA_CERTS;

fc.configureGlobal({ seed: 2020, numRuns: 60 });
