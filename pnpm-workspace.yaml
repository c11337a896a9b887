packages:
  - packages/*
  - playground/*
  - scripts/bench

allowBuilds:
  '@swc/core': false
  '@vscode/vsce-sign': false
  esbuild: true

# vsce needs these only to publish, and we only pack.
overrides:
  '@vscode/vsce>@azure/identity': '-'
  '@vscode/vsce>keytar': '-'
  # sax 2 needs Node 22.
  'xml2js>sax': ^1.4.1
