import '@io/workers/worker';
