import static java.lang.constant.ConstantDescs.*;

import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.*;

/** Generates a subclass in which every overridable method tells {@link Log} of the call, and then calls `super`. */
final class LoggingSubclass {
  private static final MethodTypeDesc NOTE = MethodTypeDesc.of(CD_void, CD_Object, CD_String, CD_Object.arrayType());

  /** The public and protected methods that a subclass can override. */
  static List<Method> overridable(Class<?> parent) {
    List<Method> methods = new ArrayList<>(Api.methodsOf(parent));
    Set<String> protectedNames = new HashSet<>(Set.of("clone")); // Where it is protected, nothing calls it.
    for (Class<?> type = parent; type != Object.class; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (Modifier.isProtected(method.getModifiers()) && protectedNames.add(method.getName())) methods.add(method);
      }
    }
    methods.removeIf(method -> method.isBridge() || Modifier.isFinal(method.getModifiers()));
    return methods;
  }

  static Class<?> of(Class<?> parent) {
    ClassDesc parentName = nameOf(parent);
    byte[] bytes = ClassFile.of().build(ClassDesc.of("Logging" + parent.getSimpleName()), subclass -> {
      subclass.withFlags(ClassFile.ACC_PUBLIC).withSuperclass(parentName);
      for (Constructor<?> constructor : parent.getConstructors()) {
        MethodTypeDesc type = typeOf(void.class, constructor.getParameterTypes());
        subclass.withMethodBody(INIT_NAME, type, ClassFile.ACC_PUBLIC,
            code -> callSuper(code, parentName, INIT_NAME, type));
      }
      for (Method method : overridable(parent)) {
        MethodTypeDesc type = typeOf(method.getReturnType(), method.getParameterTypes());
        subclass.withMethodBody(method.getName(), type, ClassFile.ACC_PUBLIC, code -> {
          callLog(code, method);
          callSuper(code, parentName, method.getName(), type);
        });
      }
    });
    try {
      return MethodHandles.lookup().defineClass(bytes);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Writes `Log.note(this, "name", new Object[] {arguments});`. */
  private static void callLog(CodeBuilder code, Method method) {
    Class<?>[] parameters = method.getParameterTypes();
    code.aload(0).loadConstant(method.getName()).loadConstant(parameters.length).anewarray(CD_Object);
    for (int i = 0; i < parameters.length; i++) {
      code.dup().loadConstant(i).loadLocal(TypeKind.from(parameters[i]), code.parameterSlot(i));
      if (parameters[i].isPrimitive()) {
        Class<?> box = MethodType.methodType(parameters[i]).wrap().returnType();
        code.invokestatic(nameOf(box), "valueOf", typeOf(box, parameters[i]));
      }
      code.aastore();
    }
    code.invokestatic(nameOf(Log.class), "note", NOTE);
  }

  /** Writes `return super.name(arguments);`. */
  private static void callSuper(CodeBuilder code, ClassDesc parent, String name, MethodTypeDesc type) {
    code.aload(0);
    for (int i = 0; i < type.parameterCount(); i++) {
      code.loadLocal(TypeKind.from(type.parameterType(i)), code.parameterSlot(i));
    }
    code.invokespecial(parent, name, type).return_(TypeKind.from(type.returnType()));
  }

  private static ClassDesc nameOf(Class<?> type) {
    return type.describeConstable().orElseThrow();
  }

  private static MethodTypeDesc typeOf(Class<?> result, Class<?>... parameters) {
    return MethodType.methodType(result, parameters).describeConstable().orElseThrow();
  }
}
