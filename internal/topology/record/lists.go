package record

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// AddLists adds switches and links that are written in coreplan's own shape. Either may be nil.
func (b *Builder) AddLists(switches, links *document.Node) {
	if b.records.Partial { // without the names of the fields, nothing can be read
		return
	}
	switches = b.accept(field.Switches, switches)
	links = b.accept(field.Links, links)
	b.Expect(switches.Len(), links.Len())
	w := walker{Builder: b, keys: b.records.Naming.Vocabulary(spelling.Switch, b.report)}
	w.switches(switches, field.Switches, nil)
	b.Note(w.keys.Usage)
	b.switchesUnread = b.records.Partial
	if links != nil {
		w.keys = b.records.Naming.Vocabulary(spelling.Link, b.report)
		w.links(links)
		b.Note(w.keys.Usage)
	}
}

func (b *Builder) accept(f field.Field, list *document.Node) *document.Node {
	if list == nil || b.records.Naming.Ignores(f) {
		return nil
	}
	b.Supply(f)
	return list
}

// walker goes through one of the two lists.
type walker struct {
	*Builder
	keys *spelling.Vocabulary
}

// switches reads a map or a list of switches. above names the switch whose
// children they are, or is nil.
func (w walker) switches(node *document.Node, f field.Field, above *document.Node) {
	switch {
	case node == nil:
	case node.Kind == document.Map:
		for entry := range node.Entries() {
			w.oneSwitch(&document.Node{Kind: document.Scalar, Text: entry.Key, At: entry.KeyAt}, entry, above)
		}
	case node.Kind == document.List:
		for i := range node.Items {
			if item := &node.Items[i]; item.Kind == document.Scalar && item.IsSet() {
				w.oneSwitch(item, nil, above)
			} else if !isBlank(item) {
				w.oneSwitch(nil, item, above)
			}
		}
	default:
		w.Skip(node, "%s must be a map by name or a list, but is %s.", f, node.Describe())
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

// oneSwitch reads a switch. key is its name if it has one outside of body.
func (w walker) oneSwitch(key, body, above *document.Node) {
	if w.Full() {
		return
	}
	found := w.keys.Read(body, w.report)
	if body.IsSet() && body.Kind != document.Map {
		w.Skip(body, "a switch must be a map of fields, such as {parent: gw, distance: 10}, but this is %s.", body.Describe())
		body = spelling.Doubtful
		found = doubtfulEntries()
	}
	match := w.Try(body)
	if key == nil && found[field.Name] == nil && w.Rejects(match) {
		return
	}
	nameNode := w.nameOf(key, body, found[field.Name])
	if nameNode == nil {
		if !w.Rejects(match) {
			w.records.Nameless = append(w.records.Nameless, FieldsOf(&found))
		}
		w.switches(found[field.Children], field.Children, spelling.Doubtful)
		return
	}
	name := document.Name(nameNode.Text)
	if above != nil {
		w.checkAgrees(name, ValueOf(field.Parent, found[field.Parent]), above, "but is listed under")
		found[field.Parent] = above
	}
	w.AddSwitch(Switch{Name: name, At: nameNode.At, Fields: FieldsOf(&found), Match: match})
	w.switches(found[field.Children], field.Children, nameNode)
}

func (w walker) nameOf(key, body, own *document.Node) *document.Node {
	switch {
	case key != nil && key.IsSet():
		w.checkAgrees(document.Name(key.Text), ValueOf(field.Name, own), key, "but its key is")
		return key
	case key != nil:
		w.Skip(key, "a switch has an empty name. Give it one.")
	case own == nil:
		w.Skip(body, "this switch has no %s. Give it one, or say with %s where its name is.%s", w.records.Naming.Key(field.Name), field.FieldNames.Named(), w.ifTotal(field.SwitchFilter))
	case own.Kind != document.Scalar:
		w.Skip(own, "a switch's name must be text, but this is %s.", own.Describe())
	default:
		return own
	}
	return nil
}

// checkAgrees checks a field against what the switch's place in the document says.
func (w walker) checkAgrees(name string, own *Value, implied *document.Node, but string) {
	text, ok := own.Single(SwitchNamed(name), w.report)
	if ok && implied.Kind == document.Scalar && text != document.Name(implied.Text) {
		w.report.Errorf(own.At, "%s, %s %s. Remove the field, or add it to %s.", SwitchNamed(name).Has(own), but, implied.Describe(), field.IgnoreFields.Named())
	}
}

func (w walker) links(node *document.Node) {
	if !w.IsLinkList(node) {
		return
	}
	var headings []document.Place
	for i := 0; i < len(node.Items) && !w.Full(); i++ {
		item := &node.Items[i]
		if isBlank(item) {
			continue
		}
		found := w.keys.Read(item, w.report)
		if item.Kind == document.Map && !w.KeepsLink(item) {
			continue
		}
		if w.isHeading(found) {
			headings = append(headings, item.At)
			continue
		}
		from, hasFrom := w.end(item, field.From, found[field.From])
		to, hasTo := w.end(item, field.To, found[field.To])
		if hasFrom && hasTo {
			w.AddLink(Link{From: from, To: to, At: item.At, Distance: ValueOf(field.Distance, found[field.Distance]), Duct: DuctOf(&found)})
		} else {
			w.DoubtLinks()
		}
	}
	w.records.leaveOutHeadings(headings, w.report)
}

// isHeading is true of a table's row that names no switch, and so cannot be a link.
func (w walker) isHeading(found spelling.Entries) bool {
	return w.records.Naming.Columns != nil && found[field.From] == nil && found[field.To] == nil
}

// ifTotal is a further remedy for a row of a table.
func (w walker) ifTotal(filter field.Field) document.Phrase {
	if w.records.Naming.Columns == nil {
		return document.Phrase{}
	}
	return document.Say(" If the row is a heading or a total, leave it out with %s: give the column that says so, and a value such as !Total.", filter.Named())
}

// alias is the topology's name for a field in brackets, if it has one.
func (w walker) alias(f field.Field) string {
	if w.records.Naming.Renames[f] == nil {
		return ""
	}
	return " (" + document.Quote(w.records.Naming.Key(f)) + ")"
}

func (w walker) end(link *document.Node, f field.Field, end *document.Node) (int32, bool) {
	switch {
	case link.Kind != document.Map:
		w.Skip(link, "a link must be a map with from and to, such as {from: gw, to: dist-1, distance: 10}, but this is %s.", link.Describe())
	case end == nil:
		w.Skip(link, "this link has nothing under "+f.String()+"%s. Name the switch at that end, or say with %s where it is.%s", w.alias(f), field.FieldNames.Named(), w.ifTotal(field.LinkFilter))
	case end.Kind != document.Scalar:
		w.Skip(end, "a link's %s must be the name of a switch, but this is %s.", f, end.Describe())
	default:
		return w.End(document.Name(end.Text), end.At), true
	}
	return 0, false
}
