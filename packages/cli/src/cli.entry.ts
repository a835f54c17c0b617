#!/usr/bin/env node
import { launch } from './launch.ts';

launch(async () => (await import('./main.ts')).main(process.argv.slice(2)));
