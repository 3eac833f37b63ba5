#!/bin/sh
# Adds a Java runtime to the distribution and packs the two. $1 is the home of a JDK.
set -e
rm -rf target/image
mkdir target/image
cp -R target/nonstat target/image/
"$1/bin/jlink" --add-modules java.se,jdk.charsets,jdk.crypto.ec,jdk.management,jdk.unsupported,jdk.zipfs \
    --no-header-files --no-man-pages --output target/image/nonstat/runtime
target/image/nonstat/runtime/bin/java -Xshare:dump >/dev/null
chmod +x target/image/nonstat/bin/nonstat
tar -czf target/nonstat-linux.tar.gz -C target/image nonstat
