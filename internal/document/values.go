package document

import (
	"cmp"
	"encoding/json"
	"slices"
)

// Equal reports whether two values are the same, wherever they stand. The order of a map's entries does not count.
func Equal(a, b *Node) bool {
	if !a.IsSet() || !b.IsSet() || a.Kind != b.Kind {
		return !a.IsSet() && !b.IsSet()
	}
	if a.Kind != Map {
		return Name(a.Text) == Name(b.Text) && slices.EqualFunc(a.Items, b.Items, func(x, y Node) bool { return Equal(&x, &y) })
	}
	byKey := map[string]*Node{}
	for entry := range a.Entries() {
		byKey[entry.Key] = entry
	}
	for entry := range b.Entries() {
		if !Equal(byKey[entry.Key], entry) {
			return false
		}
		delete(byKey, entry.Key)
	}
	return len(byKey) == 0
}

// Word is the text of a scalar. Of a map that stands for a choice or an object, as in an API's reply, it is the value or the name.
func (n *Node) Word() string {
	if words := n.Words(); len(words) > 0 {
		return words[0]
	}
	return ""
}

// Words is all that a value is called by: see [Node.Word]. A list has those of its items.
func (n *Node) Words() (words []string) {
	switch {
	case n.Is(Scalar) && n.IsSet():
		return []string{Name(n.Text)}
	case n.Is(List):
		for i := range n.Items {
			words = append(words, n.Items[i].Words()...)
		}
	case n.Is(Map):
		for _, key := range [...]string{"value", "name", "slug", "label"} {
			if entry := n.Get(key); entry.Is(Scalar) {
				words = append(words, entry.Words()...)
			}
		}
	}
	return words
}

// IsKnown reports whether Terraform knows all of a value.
func (n *Node) IsKnown() bool {
	return n.Kind != Unknown && !slices.ContainsFunc(n.Items, func(item Node) bool { return !item.IsKnown() })
}

// Assuming is n with each value that is not known yet taken from another, which may be nil. Items are paired by their positions.
func (n *Node) Assuming(other *Node) Node {
	assumed := *n
	if n.Kind == Unknown {
		assumed = *cmp.Or(other, &Node{})
		assumed.Key = n.Key
		return assumed
	}
	assumed.Items = make([]Node, len(n.Items))
	for i := range n.Items {
		var twin *Node
		if other.Is(n.Kind) && i < other.Len() {
			twin = &other.Items[i]
		}
		assumed.Items[i] = n.Items[i].Assuming(twin)
	}
	return assumed
}

// MarshalJSON writes each scalar as a string, which is read as the same value. What is not known yet is null.
func (n *Node) MarshalJSON() ([]byte, error) {
	switch n.Kind {
	case Scalar:
		return json.Marshal(n.Text)
	case List:
		return json.Marshal(append([]Node{}, n.Items...))
	case Map:
		entries := map[string]*Node{}
		for entry := range n.Entries() {
			entries[entry.Key] = entry
		}
		return json.Marshal(entries)
	default:
		return json.Marshal(nil)
	}
}
