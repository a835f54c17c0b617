import { kernelTests } from './kernel-tests.ts';

kernelTests('x64');
