packages:
  - packages/*
  - examples

# Each package names core as a peer and links it as a dev dependency.
autoInstallPeers: false
confirmModulesPurge: false
updateNotifier: false
