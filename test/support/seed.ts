import fc from 'fast-check';

fc.configureGlobal({ seed: 27315, numRuns: 200 });
