#!/usr/bin/env node
// A workspace links its commands when it is installed, which is before dist is built.
import './dist/main.js';
