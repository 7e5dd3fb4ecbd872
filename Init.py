import ThinWallWorkbench.startup

ThinWallWorkbench.startup.install()
