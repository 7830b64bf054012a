package document

import (
	"fmt"
	"slices"
)

// Phrase is a message, or a part of one, in the terms of each of its readers.
type Phrase struct {
	Text     string // names a setting as Terraform and a topology do
	AsFlags  string // names it as the command line does
	Portable string // is Text with files by their base names, for results, which must not depend on where the files lie
}

func (p Phrase) String() string { return p.Text }

// Either is some words that differ on the command line.
func Either(text, asFlags string) Phrase {
	return Phrase{Text: text, AsFlags: asFlags, Portable: text}
}

// Say is [fmt.Sprintf] in all terms, for the args that are phrases or places.
func Say(format string, args ...any) Phrase {
	text := fmt.Sprintf(format, args...)
	asFlags := slices.Clone(args)
	portable := slices.Clone(args)
	differs := false
	for i, arg := range args {
		switch arg := arg.(type) {
		case Phrase:
			asFlags[i] = arg.AsFlags
			portable[i] = arg.Portable
			differs = true
		case Place:
			portable[i] = arg.Portable()
			differs = true
		}
	}
	if !differs {
		return Either(text, text)
	}
	return Phrase{Text: text, AsFlags: fmt.Sprintf(format, asFlags...), Portable: fmt.Sprintf(format, portable...)}
}
