package e2e

import (
	"os/exec"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
)

func TestTheAdviceOnOutlinesGivesAPlan(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("ogr2ogr"); err != nil {
		t.Skip("the advice needs GDAL")
	}
	const script = `cat >site.geojson <<END
{"type": "FeatureCollection", "features": [
{"type": "Feature", "properties": {"name": "hub"}, "geometry": {"type": "Point", "coordinates": [10, 0]}},
{"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": [[10, 0], [10.001, 0]]}},
{"type": "Feature", "properties": {"name": "home"}, "geometry": {"type": "Polygon", "coordinates": [[[10.0009, 0.0001], [10.0011, 0.0001], [10.001, 0.0004], [10.0009, 0.0001]]]}}]}
END
rules='--existing-cores hub --defaults upgradable=false --drop-distance 50m'
coreplan validate site.geojson $rules 2>&1 | grep -o 'ogr2ogr.*points.geojson FILE' | sed 's/LAYER/site/; s/FILE/site.geojson/' | sh
coreplan solve points.geojson $rules --output schedule`
	check(t, testenv.Installed(t), t.TempDir(), exchange{script, "home,hub,primary,new,,133,133,"})
}
