// So that the output of a deleted source file is never shipped.
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
