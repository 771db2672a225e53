"""Prints every thirtieth hydrant of a layer as GeoJSON, in longitude and latitude."""

import sys

from osgeo import gdal

gdal.VectorTranslate("/vsistdout/", sys.argv[1], format="GeoJSON", dstSRS="EPSG:4326", where="FID % 30 = 0")
