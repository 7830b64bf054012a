package atlas

import (
	"encoding/json"
	"math"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render/scene"
	"terraform-provider-coreplan/internal/topology"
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

func positionOf(p measure.Position) position { return position{p.Longitude, p.Latitude} }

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
	From     string           `json:"from"`
	To       string           `json:"to"`
	Distance decimal.Decimal  `json:"distance"`
	Cut      bool             `json:"cut"`
	Cables   int              `json:"cables"`
	Lost     int              `json:"lost"`
	Drop     bool             `json:"drop,omitempty"`
	Paid     *decimal.Decimal `json:"paid,omitempty"`
	Overfull bool             `json:"overfull,omitempty"`
	Label    string           `json:"label,omitempty"`
	Pull     string           `json:"pull,omitempty"`
}

func encodeFeature[C, P any](kind string, coordinates C, properties P) string {
	f := feature[C, P]{Type: "Feature", Properties: properties}
	f.Geometry.Type = kind
	f.Geometry.Coordinates = coordinates
	text, _ := json.Marshal(f) // text and finite numbers always can be
	return string(text)
}

// GeoJSON has a feature to a line. Every switch has coordinates.
func GeoJSON(plan *named.Plan) string {
	s := scene.New(plan)
	s.ColourCores(nil)
	n := plan.Network
	var features []string
	for v := range n.Switches {
		features = append(features, encodeFeature("Point", positionOf(n.Positions[v]), propertiesOf(s, v)))
	}
	links := plan.ShownLinks()
	losses := lossesOf(plan.Failures(), links)
	for i, k := range links {
		properties := linkProperties{Distance: k.Distance, Cut: k.Kind == topology.Dropped, Cables: losses[i].Lines, Lost: losses[i].Lost}
		properties.Drop = k.Source.IsDrop
		properties.Label = k.Duct.Label
		properties.Pull = s.Pulls[k.Pair()]
		properties.Overfull = s.Overfull[k.Pair()]
		if paid, isPaid := s.Paid[k.Pair()]; isPaid {
			properties.Paid = &paid.Cost
		}
		properties.From, properties.To = n.Ends(k)
		parts := partsOf(n, k)
		if len(parts) == 1 {
			features = append(features, encodeFeature("LineString", parts[0], properties))
		} else {
			features = append(features, encodeFeature("MultiLineString", parts, properties))
		}
	}
	return "{\"type\":\"FeatureCollection\",\"features\":[\n" + strings.Join(features, ",\n") + "\n]}\n"
}

func propertiesOf(s *scene.Scene, v int) switchProperties {
	service := s.Service[v]
	p := switchProperties{Name: s.Plan.Network.Switches[v].Name, Role: "passive", Colour: s.FillOf(service.Core)}
	if service.Core == scene.None {
		return p
	}
	p.Role = "switch"
	p.Core = &s.Plan.Cores[service.Core].Name
	p.Status = "new"
	if service.Backup != scene.None {
		p.Backup = s.Plan.Cores[service.Backup].Name
	}
	if core := s.CoreAt(v); core != nil {
		p.Role = "core"
		p.Model = core.Model
		if !core.IsNew {
			p.Status = "existing"
		}
	} else if s.Plan.Network.Built != nil && !service.IsNew {
		p.Status = "kept"
	}
	return p
}

// partsOf is a link's drawn line, or else a straight one.
func partsOf(n *topology.Network, k topology.Link) (parts [][]position) {
	path := k.Source.Path
	if path == nil {
		path = measure.Path{{n.Positions[k.From], n.Positions[k.To]}}
	}
	for _, part := range path {
		parts = append(parts, cutAtAntimeridian(part)...)
	}
	return parts
}

// cutAtAntimeridian is as the RFC asks.
func cutAtAntimeridian(path []measure.Position) [][]position {
	parts := [][]position{{positionOf(path[0])}}
	for i := 1; i < len(path); i++ {
		a := positionOf(path[i-1])
		b := positionOf(path[i])
		last := len(parts) - 1
		if math.Abs(a[0]-b[0]) <= 180 {
			parts[last] = append(parts[last], b)
			continue
		}
		edge := math.Copysign(180, a[0])
		before := math.Abs(edge - a[0])
		after := math.Abs(edge + b[0])
		latitude := a[1] + (b[1]-a[1])*before/max(before+after, 1e-9)
		parts[last] = append(parts[last], position{edge, latitude})
		parts = append(parts, []position{{-edge, latitude}, b})
	}
	return parts
}
