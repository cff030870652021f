package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stringattractors.testing.Surface;

/** What programs can rely on is kept for good, so each change to it must be made on purpose. */
class PublicSurfaceTest {
  private static final Path RECORD = Path.of("src/test/resources/surface/api.txt");

  @Test
  void theJavaApiIsTheRecordedOne() throws IOException {
    List<String> found =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.stringattractors")
                .stream()
                .filter(type -> !type.getPackageName().contains(".internal"))
                .<Class<?>>map(JavaClass::reflect)
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(PublicSurfaceTest::linesOf)
                .toList();

    assertThat(found).noneMatch(line -> line.contains("internal."));
    Surface.assertRecorded(RECORD, found);
  }

  private static Stream<String> linesOf(Class<?> type) {
    String supertypes =
        Stream.of(type.getInterfaces())
            .map(parent -> " : " + parent.getName())
            .collect(Collectors.joining());
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredFields(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .filter(
                member ->
                    !List.of("equals", "hashCode", "toString", "values", "valueOf")
                        .contains(member.getName()))
            .map(
                member ->
                    type.getName() + ": " + signature(member).replace(type.getName() + ".", ""));
    return Stream.concat(Stream.of(type.getName() + supertypes), members)
        .map(
            line ->
                line.replaceAll("org\\.stringattractors\\.|java\\.[a-z.]+\\.|public |final ", ""));
  }

  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.toGenericString();
    }
    return member instanceof Method method
        ? method.toGenericString()
        : ((Constructor<?>) member).toGenericString();
  }
}
