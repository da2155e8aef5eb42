import fc from 'fast-check';

// Property tests try the same inputs on every run, so a failure can always be repeated.
fc.configureGlobal({ seed: 2021 });
