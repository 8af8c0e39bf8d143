packages:
  - packages/*
  - apps/*

# `pnpm start` and `pnpm test` install first, so each is one command on a fresh clone.
verifyDepsBeforeRun: install

# The drivers are optional peers of the package; the workspace lists the ones that it tests.
autoInstallPeers: false

# None of these needs its install script to run the apps. `.ci/run` builds the native drivers.
ignoredBuiltDependencies:
  - better-sqlite3
  - esbuild
  - lmdb
  - msgpackr-extract
  - odbc
