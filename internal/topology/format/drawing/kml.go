package drawing

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// KML is what one KML text holds.
type KML struct {
	Features []Feature
	Links    []NetworkLink
}

// NetworkLink is a reference to another file. None is followed.
type NetworkLink struct {
	Target string
	At     document.Place
}

var kmlRoot = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`<(\w+:)?kml[\s>]`) })

// IsKML reports whether a text is XML that has the root of KML near its start.
func IsKML(text string) bool {
	start := text[:min(len(text), 1<<12)]
	return strings.HasPrefix(strings.TrimSpace(start), "<") && kmlRoot().MatchString(start)
}

// ParseKML reads the placemarks, in whichever folders they are.
func ParseKML(text string, origin *document.Origin) (KML, error) {
	var k KML
	wanted := func(tag string) bool {
		return tag == "Placemark" || tag == "NetworkLink" || tag == "GroundOverlay"
	}
	err := scanXML(text, origin, wanted, func(e *element) error {
		if e.tag == "NetworkLink" {
			target := string(e.child("Link").child("href").text) + string(e.child("Url").child("href").text)
			k.Links = append(k.Links, NetworkLink{document.Trim(target), e.at})
			return nil
		}
		f := Feature{at: e.at, id: document.Name(e.id), fields: fieldsOf(e)}
		err := f.readShapes(e)
		if e.tag != "Placemark" {
			f.others = append(f.others, e.tag)
		}
		k.Features = append(k.Features, f)
		if err != nil {
			return err
		}
		return document.CheckCounts(origin, 0, len(k.Features))
	})
	return k, err
}

// fieldsOf is the name and the extended data of a placemark.
func fieldsOf(placemark *element) document.Node {
	fields := document.Node{Kind: document.Map, At: placemark.at}
	add := func(key string, holder, value *element) {
		fields.Items = append(fields.Items, document.Node{Kind: document.Scalar, Key: key, KeyAt: holder.at, Text: string(value.text), At: value.at})
	}
	for _, data := range placemark.child("ExtendedData").children {
		switch data.tag {
		case "Data":
			add(data.name, data, data.child("value"))
		case "SchemaData":
			for _, simple := range data.children {
				add(simple.name, simple, simple)
			}
		default: // in a namespace of the user's own
			add(data.tag, data, data)
		}
	}
	name := placemark.child("name")
	text := document.Name(string(name.text))
	fields.Items = slices.DeleteFunc(fields.Items, func(item document.Node) bool {
		return spelling.Same(item.Key, "name") && (!item.IsSet() || document.Name(item.Text) == text)
	})
	if text != "" {
		add("name", name, name)
	}
	return fields
}

func (f *Feature) readShapes(holder *element) error {
	for _, shape := range holder.children {
		var path []measure.Position
		var err error
		switch shape.tag {
		case "Point":
			path, err = pathIn(shape.child("coordinates"))
			f.points = append(f.points, path...)
		case "LineString":
			path, err = pathIn(shape.child("coordinates"))
			f.addLine(path)
		case "MultiGeometry":
			err = f.readShapes(shape)
		case "Polygon", "LinearRing", "Model", "Track", "MultiTrack":
			f.others = append(f.others, shape.tag)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// pathIn reads tuples of longitude, latitude and perhaps altitude. As in Google Earth, spaces may stand beside their commas.
func pathIn(coordinates *element) (path []measure.Position, err error) {
	words := strings.Fields(string(coordinates.text))
	for len(words) > 0 {
		n := 1
		for n < len(words) && (strings.HasSuffix(words[n-1], ",") || strings.HasPrefix(words[n], ",")) {
			n++
		}
		tuple := strings.Join(words[:n], "")
		words = words[n:]
		numbers := strings.SplitN(tuple, ",", 4)
		if len(numbers) != 2 && len(numbers) != 3 {
			return nil, document.Errorf(coordinates.at, "the coordinates %s are not a longitude, a latitude and perhaps an altitude. Write them as 11.57,48.14, with a space before the next position.", document.Quote(tuple))
		}
		position, err := positionOf(numbers[0], numbers[1], coordinates.at)
		if err != nil {
			return nil, err
		}
		path = append(path, position)
	}
	return path, nil
}
