package document

import (
	"fmt"
	"slices"
)

// Phrase is a message, or a part of one, in the terms of both fronts.
type Phrase struct {
	Text    string // names a setting as Terraform and a topology do
	AsFlags string // names it as the command line does
}

func (p Phrase) String() string { return p.Text }

// Say is [fmt.Sprintf] in both terms, for the args that are phrases.
func Say(format string, args ...any) Phrase {
	text := fmt.Sprintf(format, args...)
	asFlags := slices.Clone(args)
	differs := false
	for i, arg := range args {
		if phrase, ok := arg.(Phrase); ok {
			asFlags[i] = phrase.AsFlags
			differs = true
		}
	}
	if !differs {
		return Phrase{text, text}
	}
	return Phrase{text, fmt.Sprintf(format, asFlags...)}
}
