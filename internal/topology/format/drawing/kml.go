package drawing

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// KML is what some KML texts hold.
type KML struct {
	Links []NetworkLink

	features []Feature
	files    []*folder // the top of each text

	values int // the elements, the numbers of all coordinates, and the fields of descriptions
}

var kmlRoot = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`<(\w+:)?kml[\s>]`) })

// IsKML reports whether a text is XML that has the root of KML near its start.
func IsKML(text string) bool {
	start := text[:min(len(text), 1<<12)]
	return strings.HasPrefix(strings.TrimSpace(start), "<") && kmlRoot().MatchString(start)
}

// Parse adds the placemarks of a text, in whichever folders they are.
func (k *KML) Parse(text string, origin *document.Origin) error {
	if err := document.CheckCounts(origin, k.values+numbersIn(text), 0); err != nil {
		return err
	}
	within := &folder{isFile: true}
	k.files = append(k.files, within)
	var open []string
	s := scanner{values: &k.values}
	s.enter = func(tag string) bool {
		isOfFolder := len(open) > 0 && isFolder(open[len(open)-1]) && (tag == "name" || tag == "visibility")
		if isOfFolder || tag == "Placemark" || tag == "NetworkLink" || tag == "GroundOverlay" || tag == "Update" {
			return true
		}
		open = append(open, tag)
		if isFolder(tag) {
			within = &folder{parent: within}
		}
		return false
	}
	s.leave = func(tag string) {
		open = open[:len(open)-1]
		if isFolder(tag) {
			within = within.parent
		}
	}
	s.visit = func(e *element) error { return k.add(e, within) }
	return s.scan(text, origin)
}

// Features comes last, since a folder's name may follow its placemarks, and a link to a file may follow that file.
func (k *KML) Features() []Feature {
	for i := range k.features {
		k.features[i].addFolderFields()
	}
	return k.features
}

func (k *KML) add(e *element, within *folder) error {
	switch e.tag {
	case "name":
		within.name = document.Name(string(e.text))
		within.ofManholes = spelling.IsOfManholes(within.name)
		return nil
	case "visibility":
		within.unticked = isUnticked(e)
		return nil
	case "Update": // of a tour or a server, to what is drawn elsewhere
		return nil
	case "NetworkLink":
		target := string(e.child("Link").child("href").text) + string(e.child("Url").child("href").text)
		k.Links = append(k.Links, NetworkLink{document.Trim(target), e.at, len(k.files) - 1, isUnticked(e.child("visibility")), within})
		return nil
	}
	f := Feature{at: e.at, id: document.Name(e.id), fields: fieldsOf(e), folder: within, unticked: isUnticked(e.child("visibility"))}
	k.values += addDescribed(&f.fields, e.child("description"))
	if err := f.readShapes(e, &k.values); err != nil {
		return err
	}
	if e.tag != "Placemark" {
		f.others = append(f.others, e.tag)
	}
	k.features = append(k.features, f)
	return document.CheckCounts(e.at.Origin(), k.values, len(k.features))
}

// fieldsOf is the name and the extended data of a placemark. The name wins over a field that is called so.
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
	isNamed := document.Trim(string(name.text)) != ""
	fields.Items = slices.DeleteFunc(fields.Items, func(item document.Node) bool {
		return spelling.Same(item.Key, "name") && (isNamed || !item.IsSet())
	})
	if isNamed {
		add("name", name, name)
	}
	return fields
}
