packages:
  - packages/*
  - playground/*
  - scripts/bench

allowBuilds:
  '@swc/core': false
  '@vscode/vsce-sign': false
  esbuild: true
  keytar: false
