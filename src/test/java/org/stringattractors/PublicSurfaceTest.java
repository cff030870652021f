package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program can use the public packages without the internal ones, which change freely. */
class PublicSurfaceTest {

  @Test
  void noPublicSignatureNamesAnInternalType() {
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

    assertThat(found).isNotEmpty().noneMatch(line -> line.contains("internal."));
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
            .map(PublicSurfaceTest::signature);
    return Stream.concat(Stream.of(type.getName() + supertypes), members);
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
