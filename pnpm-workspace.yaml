packages:
  - packages/*
  - examples

# Each package names core as a peer and links it as a dev dependency.
autoInstallPeers: false
# Core's tests use the packages that build on core.
ignoreWorkspaceCycles: true
confirmModulesPurge: false
updateNotifier: false
