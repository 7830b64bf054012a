package topology

import (
	"errors"
	"io"
	"io/fs"
	"os"

	"terraform-provider-coreplan/internal/document"
)

// Source is a topology: text, a whole document, or its switches and links.
type Source struct {
	Origin   *document.Origin
	FileName string // helps to detect the format; may be empty
	Text     string // in any encoding

	Tree            *document.Node
	Switches, Links *document.Node
}

// ReadFile makes a source of a file.
func ReadFile(path string, origin *document.Origin) (Source, error) {
	file, err := os.Open(path)
	if err != nil {
		return Source{}, readError(err, origin)
	}
	defer file.Close()
	source, err := Read(file, origin)
	source.FileName = path
	return source, err
}

// Read makes a source of a stream. It stops at the limit on size.
func Read(r io.Reader, origin *document.Origin) (Source, error) {
	text, err := io.ReadAll(io.LimitReader(r, document.MaxBytes+1))
	if err != nil {
		return Source{}, readError(err, origin)
	}
	if err := document.CheckSize(origin, len(text)); err != nil {
		return Source{}, err
	}
	return Source{Origin: origin, Text: string(text)}, nil
}

func readError(err error, origin *document.Origin) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return document.Errorf(origin.Place(), "the topology cannot be read: %v. Check the path.", err)
}
