package field

import (
	"fmt"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/document"
)

// Flag is the name of a setting's flag, without the dashes before it.
func (f Field) Flag() string { return strings.ReplaceAll(f.String(), "_", "-") }

// Named names a setting in a remedy.
func (f Field) Named() document.Phrase {
	return document.Either(f.String(), "--"+f.Flag())
}

// SetTo shows how to give a setting a word or a number.
func (f Field) SetTo(value string) document.Phrase {
	text := value
	if f.Declaration().Shape == Word {
		text = strconv.Quote(value)
	}
	return document.Either(f.String()+" = "+text, "--"+f.Flag()+" "+value)
}

// TurnedOn shows how to make a boolean setting true.
func (f Field) TurnedOn() document.Phrase {
	return document.Either(f.String()+" = true", "--"+f.Flag())
}

// WithEntry shows how to give a setting that is a map one entry. value is as HCL writes it.
func (f Field) WithEntry(key Field, value string) document.Phrase {
	return document.Either(
		fmt.Sprintf("%s = { %s = %s }", f, key, value),
		fmt.Sprintf("--%s %s=%s", f.Flag(), key, strings.Trim(value, `"`)),
	)
}
