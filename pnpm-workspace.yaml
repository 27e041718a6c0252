packages:
  - packages/*
  - examples
  - examples/request-signing

# Each package names core as a peer and links it as a dev dependency.
autoInstallPeers: false
confirmModulesPurge: false
updateNotifier: false
