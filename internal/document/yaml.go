package document

import (
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"
)

// ParseYAML reads one YAML or JSON document. An empty one is Null.
func ParseYAML(text string, origin *Origin) (*Node, error) {
	if err := checkCensus(text, origin); err != nil {
		return nil, err
	}
	start := strings.TrimLeft(text, " \t\n")
	isBracketed := strings.HasPrefix(start, "{") || strings.HasPrefix(start, "[")
	if isBracketed && json.Valid([]byte(text)) {
		return parseJSON(text, origin)
	}
	root, err := soleDocument(text, origin)
	if err != nil {
		if eased := ease(text); eased != text {
			root, err = soleDocument(eased, origin)
		}
	}
	if err != nil || root == nil {
		return &Node{At: origin.Place()}, err
	}
	c := converter{origin: origin, anchors: map[*yaml.Node]*anchor{}}
	var tree Node
	if _, err := c.convert(root, &tree, 0); err != nil {
		return nil, err
	}
	return &tree, nil
}

var (
	versionDirective = regexp.MustCompile(`(?m)^(%YAML[ \t]+1\.)[2-9]\b`)
	tabbedBlankLine  = regexp.MustCompile(`(?m)^ *\t[ \t]*(#|$)`)
)

// ease rewrites valid YAML that the parser refuses, and keeps every value in its place.
// The version makes no difference here, since every scalar is taken as the text that was typed.
func ease(text string) string {
	return tabbedBlankLine.ReplaceAllString(versionDirective.ReplaceAllString(text, "${1}1"), "$1")
}

// soleDocument reads to the end, since a stray "---" or indent would otherwise
// cut the topology short without a word.
func soleDocument(text string, origin *Origin) (*yaml.Node, error) {
	var root *yaml.Node
	lines := &lineReader{text: text}
	for decoder := yaml.NewDecoder(lines); ; {
		var doc yaml.Node
		if err := decoder.Decode(&doc); errors.Is(err, io.EOF) {
			return root, nil
		} else if err != nil {
			return nil, syntaxError(err, text, lines.offset, origin)
		}
		if len(doc.Content) == 0 || doc.Content[0].Tag == "!!null" {
			continue
		}
		if root != nil {
			return nil, Errorf(origin.At(doc.Line, doc.Column), `a second YAML document starts here, but a topology is one document. Remove the "---", or join the two.`)
		}
		root = doc.Content[0]
	}
}

// converter turns yaml.Nodes into Nodes. An alias shares the items of its anchor,
// so expansion costs nothing here; it is counted for the sake of later readers.
type converter struct {
	origin  *Origin
	anchors map[*yaml.Node]*anchor // added once their content is converted
	values  int
}

type anchor struct {
	node           Node
	values, height int
}

// bytesPerValue makes a long text count as many values.
const bytesPerValue = 64

// convert sets the value of dst, and returns how many levels lie below it.
func (c *converter) convert(src *yaml.Node, dst *Node, depth int) (height int, err error) {
	dst.At = c.origin.At(src.Line, src.Column)
	if src.Kind == yaml.AliasNode {
		return c.expand(src, dst, depth)
	}
	if depth > MaxNesting {
		return 0, nestingError(dst.At)
	}
	before := c.values
	c.values += 1 + len(src.Value)/bytesPerValue
	switch src.Kind {
	case yaml.MappingNode:
		height, err = c.convertMap(src, dst, depth)
	case yaml.SequenceNode:
		height, err = c.convertList(src, dst, depth)
	default:
		dst.Text = src.Value
		if src.Tag != "!!null" {
			dst.Kind = Scalar
		}
	}
	dst.Anchored = src.Anchor != ""
	if dst.Anchored {
		c.anchors[src] = &anchor{node: *dst, values: c.values - before, height: height}
	}
	src.Content = nil // lets the garbage collector follow close behind
	return height, err
}

func (c *converter) expand(alias *yaml.Node, dst *Node, depth int) (height int, err error) {
	target := c.anchors[alias.Alias]
	if target == nil {
		return 0, Errorf(dst.At, "the alias *%s is inside its own anchor. Move it out.", alias.Value)
	}
	c.values += target.values
	if c.values > MaxValues {
		return 0, Errorf(dst.At, "aliases expand the topology to more than %s values, which is the limit. Use defaults for what switches share.", Count(MaxValues))
	}
	if depth+target.height > MaxNesting {
		return 0, nestingError(dst.At)
	}
	dst.Kind = target.node.Kind
	dst.Text = target.node.Text
	dst.Items = target.node.Items
	return target.height, nil
}

func (c *converter) convertList(src *yaml.Node, dst *Node, depth int) (height int, err error) {
	dst.Kind = List
	dst.Items = make([]Node, len(src.Content))
	for i, item := range src.Content {
		if swallowedColon(src, item) {
			item = &yaml.Node{
				Kind:    yaml.MappingNode,
				Style:   yaml.FlowStyle,
				Line:    item.Line,
				Column:  item.Column,
				Content: []*yaml.Node{item, nullAfter(item)},
			}
		}
		below, err := c.convert(item, &dst.Items[i], depth+1)
		if err != nil {
			return 0, err
		}
		height = max(height, below+1)
	}
	return height, nil
}

func isOmitted(value *yaml.Node) bool { return value.Tag == "!!null" && value.Value == "" }

func (c *converter) convertMap(src *yaml.Node, dst *Node, depth int) (height int, err error) {
	dst.Kind = Map
	dst.Items = make([]Node, 0, len(src.Content)/2)
	var merges []Node
	for i := 0; i+1 < len(src.Content); i += 2 {
		srcKey, srcValue := src.Content[i], src.Content[i+1]
		if swallowedColon(src, srcKey) && isOmitted(srcValue) && endsAt(srcKey, srcValue) {
			srcKey.Value = strings.TrimSuffix(srcKey.Value, ":")
		}
		var key, entry Node
		if _, err := c.convert(srcKey, &key, depth); err != nil {
			return 0, err
		}
		if key.Kind == List || key.Kind == Map {
			return 0, Errorf(key.At, "a key must be plain text, but this is %s. Put it in quotes.", key.Describe())
		}
		c.values-- // a key and its value count as one
		below, err := c.convert(srcValue, &entry, depth+1)
		if err != nil {
			return 0, err
		}
		height = max(height, below+1)
		if srcKey.Tag != "!!merge" {
			entry.Key, entry.KeyAt = key.Text, key.At
			dst.Items = append(dst.Items, entry)
			continue
		}
		first := len(dst.Items)
		dst.Items, err = appendBases(dst.Items, entry)
		if err != nil {
			return 0, err
		}
		merges = append(merges, Node{Kind: Map, KeyAt: key.At, Items: dst.Items[first:]})
	}
	return height, checkMerges(merges, dst)
}

// checkMerges refuses two << keys that give a key different values, since some parsers take the first and others
// the last. Each of merges has the bases of one. All parsers agree on a key that the map itself has after them.
func checkMerges(merges []Node, holder *Node) error {
	if len(merges) < 2 {
		return nil
	}
	isOwn := map[string]bool{}
	for i := len(holder.Items) - 1; i >= 0 && !holder.Items[i].Base; i-- {
		isOwn[holder.Items[i].Key] = true
	}
	firsts := map[string]*Node{}
	for _, merge := range merges {
		for entry := range merge.Entries() {
			first := cmp.Or(firsts[entry.Key], entry)
			firsts[entry.Key] = first
			if first != entry && !isOwn[entry.Key] && !Equal(first, entry) {
				return Errorf(merge.KeyAt, "this << and an earlier one give %s different values, at %s and %s, and YAML parsers differ on which counts. "+
					"Write one <<: [*first, *second], of which the first counts.", Quote(entry.Key), first.At, entry.At)
			}
		}
	}
	return nil
}

// swallowedColon is true where the parser has taken into a scalar the colon that ends
// it, as it does when a bracket or a comma follows: {gw:}.
func swallowedColon(collection, scalar *yaml.Node) bool {
	isPlain := scalar.Kind == yaml.ScalarNode && scalar.Style == 0
	return collection.Style&yaml.FlowStyle != 0 && isPlain && strings.HasSuffix(scalar.Value, ":")
}

func nullAfter(scalar *yaml.Node) *yaml.Node {
	return &yaml.Node{
		Kind:   yaml.ScalarNode,
		Tag:    "!!null",
		Line:   scalar.Line,
		Column: scalar.Column + utf8.RuneCountInString(scalar.Value),
	}
}

// endsAt is false if a second colon stands between a key and its empty value.
func endsAt(key, value *yaml.Node) bool {
	return key.Anchor != "" || key.Line != value.Line || value.Column == nullAfter(key).Column
}

func appendBases(items []Node, merged Node) ([]Node, error) {
	bases := []Node{merged}
	if merged.Kind == List {
		bases = merged.Items
	}
	for _, base := range bases {
		if base.Kind != Map {
			return nil, Errorf(base.At, "<< merges maps, but this is %s. Write <<: *anchor, or <<: [*first, *second].", base.Describe())
		}
		base.Base = true
		items = append(items, base)
	}
	return items, nil
}
