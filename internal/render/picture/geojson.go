package picture

import (
	"encoding/json"
	"math"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
)

// feature is a feature of RFC 7946.
type feature[C, P any] struct {
	Type     string `json:"type"`
	Geometry struct {
		Type        string `json:"type"`
		Coordinates C      `json:"coordinates"`
	} `json:"geometry"`
	Properties P `json:"properties"`
}

type position = [2]float64 // longitude, latitude

type switchProperties struct {
	Name   string  `json:"name"`
	Role   string  `json:"role"`
	Core   *string `json:"core"`
	Backup string  `json:"backup,omitempty"`
	Model  string  `json:"model,omitempty"`
	Status string  `json:"status,omitempty"`
	Colour string  `json:"marker-color"` // as many viewers know it
}

type linkProperties struct {
	From     string          `json:"from"`
	To       string          `json:"to"`
	Distance decimal.Decimal `json:"distance"`
	Cut      bool            `json:"cut"`
}

func encodeFeature[C, P any](kind string, coordinates C, properties P) string {
	f := feature[C, P]{Type: "Feature", Properties: properties}
	f.Geometry.Type = kind
	f.Geometry.Coordinates = coordinates
	text, _ := json.Marshal(f) // text and finite numbers always can be
	return string(text)
}

// drawGeoJSON writes a feature to a line.
func drawGeoJSON(s *scene) string {
	s.colourCores(nil)
	n := s.plan.Network
	at := func(v int32) position { return position{n.Positions[v].Longitude, n.Positions[v].Latitude} }
	var features []string
	for v := range n.Switches {
		features = append(features, encodeFeature("Point", at(int32(v)), s.propertiesOf(v)))
	}
	for i, k := range slices.Concat(n.Links, n.DroppedLinks) {
		properties := linkProperties{Distance: k.Distance, Cut: i >= len(n.Links)}
		properties.From, properties.To = n.Ends(k)
		a := at(k.From)
		b := at(k.To)
		if math.Abs(a[0]-b[0]) > 180 {
			features = append(features, encodeFeature("MultiLineString", acrossAntimeridian(a, b), properties))
		} else {
			features = append(features, encodeFeature("LineString", [2]position{a, b}, properties))
		}
	}
	return "{\"type\":\"FeatureCollection\",\"features\":[\n" + strings.Join(features, ",\n") + "\n]}\n"
}

func (s *scene) propertiesOf(v int) switchProperties {
	service := s.service[v]
	p := switchProperties{Name: s.plan.Network.Switches[v].Name, Role: "passive", Colour: s.fillOf(service.core)}
	if service.core == none {
		return p
	}
	p.Role = "switch"
	p.Core = &s.plan.Cores[service.core].Name
	p.Status = "new"
	if service.backup != none {
		p.Backup = s.plan.Cores[service.backup].Name
	}
	if core := s.coreAt(v); core != nil {
		p.Role = "core"
		p.Model = core.Model
		if !core.IsNew {
			p.Status = "existing"
		}
	} else if s.plan.Network.Built != nil && !service.isNew {
		p.Status = "kept"
	}
	return p
}

// acrossAntimeridian cuts a line in two there, as the RFC asks.
func acrossAntimeridian(a, b position) [2][2]position {
	edge := math.Copysign(180, a[0])
	before := math.Abs(edge - a[0])
	after := math.Abs(edge + b[0])
	latitude := a[1] + (b[1]-a[1])*before/max(before+after, 1e-9)
	return [2][2]position{{a, {edge, latitude}}, {{-edge, latitude}, b}}
}
