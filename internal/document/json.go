package document

import (
	"encoding/json"
	"slices"
	"strings"
	"unicode/utf8"
)

// jsonWalker builds the tree of a text that encoding/json has found valid. The
// YAML parser would refuse some JSON, such as the surrogate pairs that Python
// writes, and encoding/json gives no places.
type jsonWalker struct {
	text         string
	origin       *Origin
	offset       int
	line, column int
	open         []Node // the items of all open lists and maps
}

func parseJSON(text string, origin *Origin) (*Node, error) {
	w := jsonWalker{text: text, origin: origin, line: 1, column: 1}
	root, err := w.value(0)
	return &root, err
}

// next moves past punctuation and returns the first byte of what follows.
func (w *jsonWalker) next() byte {
	for ; ; w.offset++ {
		switch c := w.text[w.offset]; c {
		case '\n':
			w.line++
			w.column = 1
		case ' ', '\t', '\r', ',', ':':
			w.column++
		default:
			return c
		}
	}
}

func (w *jsonWalker) take(length int) string {
	token := w.text[w.offset : w.offset+length]
	w.offset += length
	w.column += utf8.RuneCountInString(token)
	return token
}

func (w *jsonWalker) value(depth int) (Node, error) {
	first := w.next()
	node := Node{Kind: Scalar, At: w.origin.At(w.line, w.column)}
	var err error
	switch {
	case depth > MaxNesting:
		err = nestingError(node.At)
	case first == '{':
		node.Kind = Map
		node.Items, err = w.items(depth, '}')
	case first == '[':
		node.Kind = List
		node.Items, err = w.items(depth, ']')
	case first == '"':
		node.Text, err = w.quoted()
	default:
		node.Text = w.take(strings.IndexAny(w.text[w.offset:], ",]} \t\r\n"))
		if first == 'n' {
			node.Kind = Null
		}
	}
	return node, err
}

func (w *jsonWalker) items(depth int, closer byte) ([]Node, error) {
	w.take(1)
	start := len(w.open)
	for w.next() != closer {
		var key Node
		var err error
		if closer == '}' {
			key, err = w.value(depth)
			if err != nil {
				return nil, err
			}
		}
		item, err := w.value(depth + 1)
		if err != nil {
			return nil, err
		}
		item.Key, item.KeyAt = key.Text, key.At
		w.open = append(w.open, item)
	}
	w.take(1)
	items := slices.Clone(w.open[start:])
	w.open = w.open[:start]
	return items, nil
}

func (w *jsonWalker) quoted() (string, error) {
	end := w.offset + 1
	escaped := false
	for ; w.text[end] != '"'; end++ {
		if w.text[end] == '\\' {
			end++
			escaped = true
		}
	}
	token := w.take(end + 1 - w.offset)
	if !escaped {
		return token[1 : len(token)-1], nil
	}
	var text string
	err := json.Unmarshal([]byte(token), &text)
	return text, err
}
