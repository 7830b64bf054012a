package drawing

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// usualKeys need no warning: they are read here, or are what drawing programs, GDAL and coreplan's own GeoJSON add.
var usualKeys = []string{
	"id", "fid", "name", "description", "start", "end", "folder",
	"timestamp", "begin", "altitudeMode", "tessellate", "extrude", "visibility", "drawOrder", "icon", "snippet", "styleUrl",
	"marker-color", "marker-size", "marker-symbol", "stroke", "stroke-width", "stroke-opacity", "fill", "fill-opacity",
}

// resultKeys are the results of a plan, in coreplan's own GeoJSON.
var resultKeys = []string{"role", "core", "backup", "model", "status", "cut", "cables", "lost", "drop", "paid", "overfull", "pull"}

// Naming settles the alternatives in field_names for some features.
func Naming(naming spelling.Naming, features []Feature) spelling.Naming {
	points := &document.Node{Kind: document.List}
	lines := &document.Node{Kind: document.List}
	isOwnOutput := false
	for i := range features {
		f := &features[i]
		list := lines
		if f.isPoint() {
			list = points
		}
		list.Items = append(list.Items, f.fields)
		isOwnOutput = isOwnOutput || f.ownRole() != ""
	}
	naming.Claimed = slices.Concat(naming.Claimed, usualKeys)
	if isOwnOutput {
		naming.Claimed = append(naming.Claimed, resultKeys...)
	}
	return naming.ForLists(points, lines)
}

func (f *Feature) isPoint() bool { return len(f.points) == 1 && len(f.lines) == 0 }

// ownRole is the role of a point that coreplan wrote, and empty for any other.
func (f *Feature) ownRole() string {
	if f.fields.Get("marker-color") == nil || f.fields.Get("core") == nil {
		return ""
	}
	return f.fields.Get("role").Word()
}

// howToCentre keeps the lines and the points that a layer has beside its outlines.
var howToCentre = document.Say("If they are buildings, give their centroids instead: in QGIS with Vector > Geometry Tools > Centroids, or with " +
	`ogr2ogr -t_srs EPSG:4326 -dialect sqlite -sql "SELECT CASE WHEN ST_Dimension(geometry) = 2 THEN ST_Centroid(geometry) ELSE geometry END, * FROM 'LAYER'" points.geojson FILE. ` +
	"FILE is this file, and ogrinfo FILE lists its layers.")

type reader struct {
	*record.Builder
	report              *document.Report
	pointKeys, lineKeys *spelling.Vocabulary

	leftOut  map[string]int // by kind of shape
	firstAt  document.Place // of those
	outlines document.Cases

	unticked, idle doubts
}

// Add gives a builder the points and the lines of some features, and warns of their other shapes.
func Add(features []Feature, b *record.Builder, report *document.Report) {
	r := reader{
		Builder:   b,
		report:    report,
		pointKeys: b.Naming().Vocabulary(spelling.Switch, report),
		lineKeys:  b.Naming().Vocabulary(spelling.Link, report),
		leftOut:   map[string]int{},
	}
	for i := range features {
		r.add(&features[i])
	}
	b.Note(r.pointKeys.Usage)
	b.Note(r.lineKeys.Usage)
	r.warnOfLeftOut()
	r.warnOfIdle()
}

func (r *reader) add(f *Feature) {
	others := f.others
	switch {
	case f.isPoint():
		r.addPoint(f)
	case len(f.lines) > 0:
		r.addLine(f)
	case len(f.points) > 0:
	case r.namesBothEnds(f):
		r.addLine(f)
		others = nil
	case len(others) == 0:
		others = []string{"a feature with no geometry"}
	}
	if len(f.points) > 0 && !f.isPoint() {
		others = append(others, "points that are not alone in their feature")
	}
	for _, kind := range others {
		if kind == "Polygon" || kind == "MultiPolygon" {
			r.outlines.Add(f.inWords(), f.at)
			continue
		}
		r.leftOut[kind]++
		r.firstAt = cmp.Or(r.firstAt, f.at)
	}
}

func (r *reader) warnOfLeftOut() {
	var kinds []string
	total := 0
	for _, kind := range slices.Sorted(maps.Keys(r.leftOut)) {
		kinds = append(kinds, fmt.Sprintf("%s: %s", kind, document.Count(r.leftOut[kind])))
		total += r.leftOut[kind]
	}
	if total > 0 {
		r.LeaveOut(warning.ShapeLeftOut, r.firstAt, fmt.Sprintf("%s that cannot be a switch or a link (%s)", document.Plural(total, "shape"), document.Enumerate(kinds)))
	}
	if outlines := r.outlines.Items; outlines != nil {
		what := fmt.Sprintf("%s (%s)", document.Plural(len(outlines), "outline"), document.Enumerate(outlines))
		r.LeaveOut(warning.OutlineLeftOut, r.outlines.First, what, howToCentre)
	}
}

func (r *reader) addPoint(f *Feature) {
	found := r.pointKeys.Read(&f.fields, r.report)
	if children := found[field.Children]; children != nil && children.Look != document.Described {
		r.report.Errorf(children.At, "a point cannot have children. Draw a line to each, or add the field to %s.", field.IgnoreFields.Named())
	}
	if found[field.Weight] == nil && f.ownRole() == "passive" {
		found[field.Weight] = &document.Node{Kind: document.Scalar, Text: "0", At: f.at}
	}
	p := record.Point{ID: f.id, Position: f.points[0]}
	if id := spelling.Find(&f.fields, "id"); id.Word() != "" && (f.id == "" || id.Look != document.Described) {
		p.ID = id.Word()
	}
	name, isNamed := record.ValueOf(field.Name, found[field.Name]).Single(record.SomeSwitch, r.report)
	if !isNamed && found[field.Name] != nil {
		r.Skip(spelling.Doubtful, "")
		return
	}
	p.Switch = record.Switch{Name: name, At: f.at, Fields: record.FieldsOf(&found).At(p.Position, f.at), Match: r.Try(&f.fields)}
	p.Drawn = &record.AsDrawn{Folder: f.folder.listName()}
	r.noteIfIdle(f, field.Switches)
	r.AddPoint(p)
}

func (r *reader) addLine(f *Feature) {
	found := r.lineKeys.Read(&f.fields, r.report)
	if !r.KeepsLink(&f.fields) {
		return
	}
	if name := f.lineName(); found[field.Label] == nil && name.Word() != "" {
		found[field.Label] = name
	}
	line := record.Line{At: f.at, Path: f.lines, Ends: r.standardEnds(f), Distance: record.ValueOf(field.Distance, found[field.Distance]), Duct: record.DuctOf(&found)}
	for side, key := range [...]field.Field{field.From, field.To} {
		end := found[key]
		if end != nil && end.Look == document.Described && line.Ends[side].Name != "" {
			continue
		}
		if end.Is(document.Scalar) {
			line.Ends[side] = record.LineEnd{Name: document.Name(end.Text), At: end.At, IsDescribed: end.Look == document.Described}
		} else if end != nil {
			r.Skip(end, "a line's %s must be the name of a switch, but this is %s.", key, end.Describe())
			return
		}
	}
	namesOneEnd := (line.Ends[0].Name == "") != (line.Ends[1].Name == "")
	if namesOneEnd && line.HasDescribedEnd() {
		line.Ends = [2]record.LineEnd{}
	} else if namesOneEnd && len(line.Path) > 1 {
		r.Skip(&f.fields, "this line is in several parts and names only one end, so the other cannot be told. Name both ends, or neither.")
		return
	}
	r.noteIfIdle(f, field.Links)
	r.AddLine(line)
}

// lineName may be nil.
func (f *Feature) lineName() *document.Node {
	return cmp.Or(f.fields.Get("name"), f.fields.Get("Name"), f.fields.Get("NAME"))
}

func (r *reader) namesBothEnds(f *Feature) bool {
	has := func(end field.Field) bool {
		value := spelling.Find(&f.fields, r.Naming().Key(end))
		return value.IsSet() && value.Look != document.Described
	}
	ends := r.standardEnds(f)
	return has(field.From) && has(field.To) || ends[0].Name != "" && ends[1].Name != "" && !ends[0].IsDescribed
}

// standardEnds reads the start and the end of the Open Fibre Data Standard: each a node, or its id.
// A bare value counts only beside the other, since KML has an end in time too.
func (r *reader) standardEnds(f *Feature) (ends [2]record.LineEnd) {
	bare := 0
	for side, key := range [...]string{"start", "end"} {
		value := spelling.Find(&f.fields, key)
		if !value.IsSet() || slices.ContainsFunc(r.Naming().Ignored, func(ignored string) bool { return spelling.Same(ignored, key) }) {
			continue
		}
		id := asNode(value).Get("id").Word()
		if id == "" && value.Kind == document.Scalar {
			id = value.Word()
			bare++
		}
		ends[side] = record.LineEnd{Name: id, At: value.At, IsID: true, IsDescribed: value.Look == document.Described}
	}
	if bare == 1 && (ends[0].Name == "" || ends[1].Name == "") {
		return [2]record.LineEnd{}
	}
	return ends
}

// asNode undoes what GDAL does to a map for a format that has only text: it writes it as JSON.
func asNode(value *document.Node) *document.Node {
	if !strings.HasPrefix(value.Text, "{") {
		return value
	}
	node, _ := document.ParseYAML(value.Text, value.At.Origin()) // other text is an id
	return node
}
