packages:
  - packages/*
  - playground/*
  - scripts/bench

allowBuilds:
  esbuild: true
