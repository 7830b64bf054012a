package topology

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"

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
	file, err := os.Open(path) //nolint:gosec // reading the file that the user names is the point
	if err != nil {
		return Source{}, readError(err, origin)
	}
	defer file.Close()
	source, err := Read(file, origin)
	source.FileName = path
	return source, err
}

// Read makes a source of a stream. It stops just past the limit on size, for [Load] to refuse.
func Read(r io.Reader, origin *document.Origin) (Source, error) {
	var text strings.Builder
	if file, ok := r.(*os.File); ok {
		if info, err := file.Stat(); err == nil {
			text.Grow(int(min(info.Size(), document.MaxBytes+1)))
		}
	}
	if _, err := io.Copy(&text, io.LimitReader(r, document.MaxBytes+1)); err != nil {
		return Source{}, readError(err, origin)
	}
	return Source{Origin: origin, Text: text.String()}, nil
}

func readError(err error, origin *document.Origin) error {
	var pathErr *fs.PathError
	if errors.As(err, &pathErr) {
		err = pathErr.Err
	}
	return document.Errorf(origin.Place(), "the topology cannot be read: %v. Check the path.", err)
}
