package drawing

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
)

// IsGeoJSON reports whether a document is a collection of features, or one feature.
func IsGeoJSON(top *document.Node) bool {
	kind := top.Get("type").Word()
	return kind == "FeatureCollection" && top.Get("features") != nil || kind == "Feature" && top.Get("geometry") != nil
}

// ParseGeoJSON reads the features of RFC 7946.
func ParseGeoJSON(top *document.Node, origin *document.Origin) ([]Feature, error) {
	list := top.Get("features")
	if top.Get("type").Word() == "Feature" {
		list = &document.Node{Kind: document.List, Items: []document.Node{*top}}
	}
	if !list.Is(document.List) {
		return nil, document.Errorf(origin.Place(), "GeoJSON needs a list of features at the top. %s", HowToExport)
	}
	if err := checkReferenceSystem(top.Get("crs")); err != nil {
		return nil, err
	}
	features := make([]Feature, len(list.Items))
	for i := range list.Items {
		if err := features[i].readGeoJSON(&list.Items[i]); err != nil {
			return nil, err
		}
	}
	return features, nil
}

func (f *Feature) readGeoJSON(node *document.Node) error {
	f.at = node.At
	f.id = node.Get("id").Word()
	f.fields = document.Node{Kind: document.Map, At: node.At}
	if node.Get("geometry") == nil && node.Get("type").Word() != "Feature" {
		return document.Errorf(node.At, "this is no feature: it has no geometry. Give it one, or remove it.")
	}
	if properties := node.Get("properties"); properties.Is(document.Map) {
		f.fields = *properties
	} else if properties.Len() > 0 || properties.IsSet() && properties.Kind != document.List {
		return document.Errorf(properties.At, "the properties of a feature must be a map of fields, but are %s.", properties.Describe())
	}
	return f.readGeometry(node.Get("geometry"))
}

func (f *Feature) readGeometry(geometry *document.Node) error {
	if !geometry.IsSet() {
		return nil
	}
	kind := geometry.Get("type").Word()
	key := "coordinates"
	if kind == "GeometryCollection" {
		key = "geometries"
	}
	list := geometry.Get(key)
	if kind == "" || !list.Is(document.List) {
		return document.Errorf(geometry.At, "a geometry needs a type and a list of %s. Give it both, or remove the feature.", key)
	}
	switch kind {
	case "Point":
		return f.readPoint(list)
	case "MultiPoint":
		return each(list, f.readPoint)
	case "LineString":
		return f.readLine(list)
	case "MultiLineString":
		return each(list, f.readLine)
	case "GeometryCollection":
		return each(list, f.readGeometry)
	}
	f.others = append(f.others, document.Bare(kind))
	return nil
}

func each(list *document.Node, read func(*document.Node) error) error {
	for i := range list.Items {
		if err := read(&list.Items[i]); err != nil {
			return err
		}
	}
	return nil
}

func (f *Feature) readPoint(node *document.Node) error {
	if node.Is(document.List) && node.Len() == 0 { // an empty geometry
		return nil
	}
	position, err := positionIn(node)
	f.points = append(f.points, position)
	return err
}

func (f *Feature) readLine(node *document.Node) error {
	path := make([]measure.Position, 0, node.Len())
	err := each(node, func(item *document.Node) error {
		position, err := positionIn(item)
		path = append(path, position)
		return err
	})
	f.addLine(path)
	return err
}

func positionIn(node *document.Node) (measure.Position, error) {
	if !node.Is(document.List) || node.Len() < 2 || node.Items[0].Len() > 0 {
		return measure.Position{}, document.Errorf(node.At, "a position must be a list of longitude and latitude, such as [11.57, 48.14]. Correct this one, or the type of its geometry.")
	}
	return positionOf(node.Items[0].Text, node.Items[1].Text, node.At)
}
