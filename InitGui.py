import ThinWallWorkbench.workbench

ThinWallWorkbench.workbench.register()
