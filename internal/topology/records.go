package topology

import (
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
)

// records are the switches and links of a document, with their fields not yet read.
type records struct {
	*loader
	switches []switchRecord // sorted by name, once collected
	links    []linkRecord
	index    map[string]int // into switches
	notation notation

	switchKeys     *vocabulary
	switchesUnread bool // a switch that only links name may yet be defined
}

type switchRecord struct {
	name   string
	at     document.Place
	fields [fieldChildren]*document.Node
}

type linkRecord struct {
	from, to string
	distance *document.Node
	at       document.Place
}

func (l *loader) collect(switches, links *document.Node) (*records, error) {
	size := 0
	for _, list := range []*document.Node{switches, links} {
		if list != nil {
			size = max(size, min(len(list.Items), MaxSwitches)+1)
		}
	}
	r := &records{
		loader: l, switchKeys: l.newVocabulary(switchFields, l.renames), notation: l.csvNotation,
		switches: make([]switchRecord, 0, size), index: make(map[string]int, size),
	}
	r.collectSwitches(switches, fieldSwitches, nil)
	r.switchesUnread = l.partial
	r.collectLinks(links)
	if err := document.CheckCounts(l.origin, 0, len(r.switches)); err != nil {
		return nil, err
	}
	if len(r.switches) == 0 && !l.partial {
		l.partial = true
		l.report.Errorf(l.origin.Place(), "the topology has no switches. List them under switches, or their links under links; field_names can map other names.")
	}
	r.sortByName()
	for i := range r.switches {
		for _, f := range [...]field{fieldDistance, fieldUpgradeCost, fieldWeight, fieldMaxDistance} {
			r.notation.observe(f, r.switches[i].fields[f])
		}
	}
	for i := range r.links {
		r.notation.observe(fieldDistance, r.links[i].distance)
	}
	return r, nil
}

// collectSwitches reads a map or a list of switches. above names the switch whose
// children they are, or is nil.
func (r *records) collectSwitches(node *document.Node, f field, above *document.Node) {
	switch {
	case node == nil:
	case node.Kind == document.Map:
		for entry := range node.Entries() {
			r.collectSwitch(&document.Node{Kind: document.Scalar, Text: entry.Key, At: entry.KeyAt}, entry, above)
		}
	case node.Kind == document.List:
		for i := range node.Items {
			if item := &node.Items[i]; item.Kind == document.Scalar && item.IsSet() {
				r.collectSwitch(item, nil, above)
			} else if !isBlank(item) {
				r.collectSwitch(nil, item, above)
			}
		}
	default:
		r.skip(node, "%s must be a map by name or a list, but is %s.", f, node.Describe())
	}
}

// isBlank is true of a row with nothing in it.
func isBlank(node *document.Node) bool {
	for entry := range node.Entries() {
		if entry.IsSet() {
			return false
		}
	}
	return node.Kind == document.Map || !node.IsSet()
}

// skip notes that node cannot be read: for now if it is unknown, or else for the reason given.
func (r *records) skip(node *document.Node, format string, args ...any) {
	if r.partial = true; !r.isUnknown(node) {
		r.report.Errorf(node.At, format, args...)
	}
}

// collectSwitch reads one switch. key is its name if it has one outside of body.
func (r *records) collectSwitch(key, body, above *document.Node) {
	if len(r.switches) > MaxSwitches {
		return
	}
	if body.IsSet() && body.Kind != document.Map {
		r.skip(body, "a switch must be a map of fields, such as {parent: gw, distance: 10}, but this is %s.", body.Describe())
		body = doubtful
	}
	found := r.switchKeys.read(body)
	if body == doubtful {
		found = doubtfulSwitch()
	}
	nameNode := r.nameOf(key, body, found[fieldName])
	if nameNode == nil {
		r.switchOf(subject{kind: "a switch"}, found[:], Switch{}, anyNotation()) // for its errors
		r.collectSwitches(found[fieldChildren], fieldChildren, doubtful)
		return
	}
	name := document.Name(nameNode.Text)
	if above != nil {
		r.checkAgrees(name, fieldParent, found[fieldParent], above, "but is listed under")
		found[fieldParent] = above
	}
	if first, taken := r.index[name]; taken {
		r.report.Errorf(nameNode.At, "switch %s is defined twice; the first is at %s. Remove or rename one; a switch with two uplinks needs links in place of parents.", document.Quote(name), r.switches[first].at)
	} else {
		r.add(switchRecord{name: name, at: nameNode.At, fields: [fieldChildren]*document.Node(found[:])})
	}
	r.collectSwitches(found[fieldChildren], fieldChildren, nameNode)
}

func (r *records) nameOf(key, body, field *document.Node) *document.Node {
	switch {
	case key != nil && key.IsSet():
		r.checkAgrees(document.Name(key.Text), fieldName, field, key, "but its key is")
		return key
	case key != nil:
		r.skip(key, "a switch has an empty name. Give it one.")
	case field == nil:
		r.skip(body, "this switch has no %s. Give it one, or say with field_names where its name is.", r.switchKeys.keys[fieldName])
	case field.Kind != document.Scalar:
		r.skip(field, "a switch's name must be text, but this is %s.", field.Describe())
	default:
		return field
	}
	return nil
}

// checkAgrees checks a field against what the switch's place in the document says.
func (r *records) checkAgrees(name string, f field, own, implied *document.Node, but string) {
	if text, ok := r.text(own, switchNamed(name), f); ok && implied.Kind == document.Scalar && text != document.Name(implied.Text) {
		r.report.Errorf(own.At, "%s, %s %s. Remove the field, or add it to ignore_fields.", switchNamed(name).has(f, own), but, implied.Describe())
	}
}

func (r *records) add(record switchRecord) {
	r.index[record.name] = len(r.switches)
	r.switches = append(r.switches, record)
}

func (r *records) sortByName() {
	type key struct {
		name  string
		index int
	}
	keys := make([]key, len(r.switches))
	for i := range keys {
		keys[i] = key{r.switches[i].name, i}
	}
	slices.SortFunc(keys, func(a, b key) int { return strings.Compare(a.name, b.name) })
	sorted := make([]switchRecord, len(keys))
	for i, k := range keys {
		sorted[i], r.index[k.name] = r.switches[k.index], i
	}
	r.switches = sorted
}
