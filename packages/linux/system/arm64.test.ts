import { kernelTests } from './kernel-tests.ts';

kernelTests('arm64');
