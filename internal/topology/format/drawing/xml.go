package drawing

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"terraform-provider-coreplan/internal/document"
)

// element is an XML element, with the two attributes that matter in KML.
type element struct {
	tag      string // without its namespace
	name, id string
	text     []byte
	at       document.Place
	children []*element
}

// child is the first with that tag. It is an empty element if there is none.
func (e *element) child(tag string) *element {
	for _, c := range e.children {
		if c.tag == tag {
			return c
		}
	}
	return &element{at: e.at}
}

// scanner keeps each outermost element that is wanted, until it ends, and no other.
type scanner struct {
	enter  func(tag string) (wanted bool) // at the start of each element that is in none that is wanted
	leave  func(tag string)               // at the end of each of those that is not wanted itself
	visit  func(*element) error
	values *int // counts the elements
}

// scan knows XML's own five entities, and refuses any other.
func (s scanner) scan(text string, origin *document.Origin) error {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	var open []*element
	depth := 0
	markup := 0 // how many elements are open within a description, which keeps them as its text
	for {
		at := origin.At(decoder.InputPos())
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return syntaxError(err, origin.At(decoder.InputPos()))
		}
		switch t := token.(type) {
		case xml.StartElement:
			depth++
			*s.values++
			err = checkLimits(depth, *s.values, at)
			if len(open) > 0 && open[len(open)-1].tag == "description" {
				markup++
				open[len(open)-1].addText([]byte("<" + t.Name.Local + ">"))
			} else if len(open) > 0 || s.enter(t.Name.Local) {
				open = push(open, t, at)
			}
		case xml.EndElement:
			depth--
			if markup > 0 {
				markup--
				open[len(open)-1].addText([]byte("</" + t.Name.Local + ">"))
				continue
			}
			if len(open) == 0 {
				s.leave(t.Name.Local)
			} else if len(open) == 1 {
				err = s.visit(open[0])
			}
			open = open[:max(len(open)-1, 0)]
		case xml.CharData:
			if len(open) > 0 {
				open[len(open)-1].addText(t)
			}
		case xml.Directive:
			if bytes.Contains(t, []byte("<!ENTITY")) {
				err = document.Errorf(at, "this file declares entities, which coreplan does not expand. Write their text in their place, and remove the DOCTYPE.")
			}
		}
		if err != nil {
			return err
		}
	}
}

func (e *element) addText(text []byte) {
	if len(e.children) == 0 {
		e.text = append(e.text, text...)
	}
}

func push(open []*element, start xml.StartElement, at document.Place) []*element {
	e := &element{tag: start.Name.Local, at: at}
	for _, attribute := range start.Attr {
		switch attribute.Name.Local {
		case "name":
			e.name = attribute.Value
		case "id":
			e.id = attribute.Value
		}
	}
	if len(open) > 0 {
		parent := open[len(open)-1]
		parent.children = append(parent.children, e)
	}
	return append(open, e)
}

func checkLimits(depth, count int, at document.Place) error {
	if depth > document.MaxNesting {
		return document.Errorf(at, "elements are nested more than %s deep, which is the limit. Use fewer folders.", document.Count(document.MaxNesting))
	}
	return document.CheckCounts(at.Origin(), count, 0)
}

func syntaxError(err error, at document.Place) error {
	reason := strings.TrimPrefix(err.Error(), "xml: ")
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		reason = syntax.Msg
	}
	remedy := "Correct it, or save the drawing again."
	switch {
	case strings.Contains(reason, "EOF"):
		reason = "it ends too soon"
		remedy = "Copy it again, or save the drawing again."
	case strings.Contains(reason, "entity"):
		remedy = "Write & as &amp;, and other characters as themselves."
	}
	return document.Errorf(at, "this is not valid KML: %s. %s", document.Bare(reason), remedy)
}
