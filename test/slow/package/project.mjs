// A user's project outside the checkout, with the package installed as they would install it.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'turntable-package-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Without the settings that `npm test` hands down, which belong to the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_(local_)?prefix|package|lifecycle)/.test(name),
  ),
);

export function run(command, cwd) {
  try {
    return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}\n${error.stderr}`, { cause: error });
  }
}

/** A command of one of the checkout's tools. */
export const tool = (name) => `"${resolve('node_modules/.bin', name)}"`;

export function packTarball() {
  run(`npm pack --ignore-scripts --pack-destination "${scratch}"`);
  return join(
    scratch,
    readdirSync(scratch).find((file) => file.endsWith('.tgz')),
  );
}

/** A repository of the sources as they are now, with nothing built. */
export function commitSources() {
  const repository = join(scratch, 'repository');
  for (const name of readdirSync('.').filter(
    (name) => !['.git', '.cache', 'node_modules', 'dist', 'site'].includes(name),
  )) {
    cpSync(name, join(repository, name), { recursive: true });
  }
  run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm sources',
    repository,
  );
  return `git+${pathToFileURL(repository)}`;
}

export function createProject(name, source, otherPackages = '') {
  const root = join(scratch, name);
  cpSync('test/slow/package/apps', root, { recursive: true });
  writeFileSync(join(root, 'package.json'), JSON.stringify({ name, private: true, type: 'module' }));
  run(`npm install --prefer-offline --no-audit --no-fund "${source}" ${otherPackages}`, root);
  return {
    root,
    write: (file, text) => writeFileSync(join(root, file), text),
    /** Lends it packages that the checkout has. */
    link(...names) {
      for (const name of names) {
        mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true });
        symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name), 'junction');
      }
    },
  };
}

export function expectTypesToCheck(project, checker, include, options) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    types: [],
    ...options,
  };
  project.write('tsconfig.json', JSON.stringify({ compilerOptions, include }));
  assert.match(run(tool(checker), project.root), /^$|found 0 errors and 0 warnings| 0 ERRORS 0 WARNINGS/);
}
