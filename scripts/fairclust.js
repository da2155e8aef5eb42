#!/usr/bin/env node
// The `fairclust` command of a checkout.
import { ensureBuilt } from './workspace.js';

ensureBuilt();
await import('../apps/cli/dist/main.js');
