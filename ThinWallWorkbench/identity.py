"""How ThinWall's objects are known, also where their proxies are lost."""

TYPE_PROPERTY = "ThinWallType"
