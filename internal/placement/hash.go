package placement

import (
	"crypto/sha256"
	"encoding/binary"

	"terraform-provider-coreplan/internal/solver/problem"
)

// tieHash is the first five bytes of the name's SHA-256. Released plans depend on it.
func tieHash(name string) int64 {
	sum := sha256.Sum256([]byte(name))
	return int64(binary.BigEndian.Uint64(sum[:]) >> (64 - problem.HashBits))
}
