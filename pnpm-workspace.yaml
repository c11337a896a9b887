packages:
  - packages/*
  - playground/*
  - scripts/bench

allowBuilds:
  '@swc/core': false
  esbuild: true
