package bench

import (
	"archive/zip"
	"bytes"
	"fmt"
	"math"
	"strings"
	"testing"
)

type spot [2]float64 // longitude, latitude

// sketch is buildings, and ducts that name no ends.
type sketch struct {
	buildings []spot
	ducts     [][]spot
}

// streets has a trunk, long streets off it, and a spur from a street to each building. It lies across the antimeridian.
func streets(ducts int) (s sketch) {
	const step = 0.0005
	side := int(math.Sqrt(float64(ducts)))
	at := func(east, north float64) spot {
		return spot{math.Remainder(180+(east-float64(side)/2)*step, 360), -17 + north*step}
	}
	s.ducts = append(s.ducts, []spot{at(0, 0), at(0, float64(side))})
	for row := 0.0; len(s.ducts) < ducts; row++ {
		var street []spot
		for column := range side {
			street = append(street, at(float64(column), row))
		}
		s.ducts = append(s.ducts, street)
		for column := 1.0; column < float64(side) && len(s.ducts) < ducts; column++ {
			s.buildings = append(s.buildings, at(column, row+0.5))
			s.ducts = append(s.ducts, []spot{at(column, row), at(column+0.2, row+0.25), at(column, row+0.5)})
		}
	}
	return s
}

// suburb has a grid of streets that share their vertices, and five homes beside each street, on no line.
func suburb(streets int) (s sketch) {
	const block = 0.001
	side := int(math.Sqrt(float64(streets / 2)))
	for i := range streets {
		along, across := float64(i/2%side)*block, float64(i/2/side)*block
		at := func(share, aside float64) spot {
			if i%2 == 0 {
				return spot{along + share*block, 50 + across + aside*block}
			}
			return spot{along + (0.5+aside)*block, 50 + across + (share-0.5)*block}
		}
		s.ducts = append(s.ducts, []spot{at(0, 0), at(0.25, 0.02), at(0.5, 0), at(0.75, -0.02), at(1, 0)})
		for home := range 5 {
			s.buildings = append(s.buildings, at(0.07+float64(home)*0.2, 0.15))
		}
	}
	return s
}

// star has long ducts that all start within a few decimetres, at no switch.
func star(ducts int) (s sketch) {
	for i := range ducts {
		north, east := math.Sincos(2 * math.Pi * float64(i) / float64(ducts))
		building := spot{east / 2, north / 2}
		s.buildings = append(s.buildings, building)
		s.ducts = append(s.ducts, []spot{{east * 3e-6, north * 3e-6}, building})
	}
	return s
}

func (s sketch) features(point, line, position, between string) (features []string) {
	for i, b := range s.buildings {
		features = append(features, fmt.Sprintf(point, i, fmt.Sprintf(position, b[0], b[1])))
	}
	for _, duct := range s.ducts {
		positions := make([]string, len(duct))
		for i, p := range duct {
			positions[i] = fmt.Sprintf(position, p[0], p[1])
		}
		features = append(features, fmt.Sprintf(line, strings.Join(positions, between)))
	}
	return features
}

func (s sketch) geoJSON() []byte {
	features := s.features(
		`{"type": "Feature", "properties": {"name": "b-%d", "upgrade_cost": 900}, "geometry": {"type": "Point", "coordinates": %s}}`,
		`{"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": [%s]}}`, "[%.9f, %.9f]", ", ")
	return fmt.Appendf(nil, `{"type": "FeatureCollection", "features": [%s]}`, strings.Join(features, ",\n"))
}

func (s sketch) kml() []byte {
	features := s.features(
		`<Placemark><name>b-%d</name><ExtendedData><Data name="upgrade_cost"><value>900</value></Data></ExtendedData><Point><coordinates>%s</coordinates></Point></Placemark>`,
		`<Placemark><LineString><coordinates>%s</coordinates></LineString></Placemark>`, "%.9f,%.9f,0", " ")
	return fmt.Appendf(nil, "<kml><Document>%s</Document></kml>", strings.Join(features, "\n"))
}

func (s sketch) kmz(b *testing.B) []byte {
	b.Helper()
	var packed bytes.Buffer
	files := zip.NewWriter(&packed)
	file, err := files.Create("doc.kml")
	if err == nil {
		_, err = file.Write(s.kml())
	}
	if err != nil || files.Close() != nil {
		b.Fatal("the drawing cannot be packed", err)
	}
	return packed.Bytes()
}

func BenchmarkDrawings(b *testing.B) {
	r := newRig(b)
	for _, n := range []int{10_000, 100_000} {
		town := streets(n)
		for _, c := range []struct {
			name  string
			input []byte
		}{
			{"geojson", town.geoJSON()}, {"kml", town.kml()}, {"kmz", town.kmz(b)}, {"star", star(n).geoJSON()},
		} {
			b.Run(fmt.Sprintf("%s/%d", c.name, n), func(b *testing.B) { r.mustSucceed(b, c.input, "validate") })
		}
	}
}

func BenchmarkDrops(b *testing.B) {
	r := newRig(b)
	for _, streets := range []int{2_000, 20_000} {
		input := append([]byte(`{"loops": "keep", "drop_distance": "50 m", `), suburb(streets).geoJSON()[1:]...)
		b.Run(fmt.Sprint(5*streets), func(b *testing.B) {
			r.mustSucceed(b, input, "validate")
		})
	}
}

// BenchmarkTrenches has a cabinet for every 100 homes, of which it needs about half, and a price on every street.
func BenchmarkTrenches(b *testing.B) {
	const rules = `{"loops": "keep", "drop_distance": "50 m", "cost_per_distance": 0.3, "cost_tolerance": 0.05,
		"defaults": {"duct_cost_per_distance": 40, "ports": 256}, "gateways": ["b-0"], `
	r := newRig(b)
	for _, streets := range []int{450, 8_000} {
		town := suburb(streets).geoJSON()[1:]
		for home := 0; home < 5*streets; home += 100 {
			town = bytes.Replace(town, fmt.Appendf(nil, `"b-%d", "upgrade_cost": 900`, home), fmt.Appendf(nil, `"b-%d", "upgrade_cost": 9000`, home), 1)
		}
		town = bytes.ReplaceAll(town, []byte(`"upgrade_cost": 900}`), []byte(`"upgradable": false}`))
		for _, trunks := range []string{"0", "1"} {
			b.Run(fmt.Sprintf("%d/trunks-%s", 5*streets, trunks), func(b *testing.B) {
				r.mustSucceed(b, append([]byte(rules), town...), "solve --output bom --gateway-uplinks "+trunks)
			})
		}
	}
}
