using System.Reflection;
using System.Runtime.CompilerServices;
using Backstop.Contracts;

namespace Backstop.Tests.Unit.Compatibility;

/// <summary>What a program built on the contracts package can use, one line a member, so that any change shows as a lost line.</summary>
internal static class PublicApi
{
    private const BindingFlags Own = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    /// <summary>Of every type in the contracts, and of the kernel's types that messages hold.</summary>
    public static IEnumerable<string> Lines() => typeof(Message).Assembly.GetExportedTypes()
        .Union(Wire.Types.Values.SelectMany(Schemas.TypesIn).Where(type => type.Assembly == typeof(Money).Assembly))
        .SelectMany(
            type => Members(type).Select(member => $"{type.FullName} {member}").Prepend($"{type.FullName} : {Name(type.BaseType)}"));

    private static IEnumerable<string> Members(Type type) =>
        type.GetMembers(Own).Where(member => member is PropertyInfo || !member.IsDefined(typeof(CompilerGeneratedAttribute)))
            .Select(member => member switch
        {
            PropertyInfo property => Property(property),
            FieldInfo { IsSpecialName: false } field =>
                field.IsLiteral ? $"{field.Name} = {field.GetRawConstantValue()}" : $"{field.Name}: {Name(field.FieldType)}",
            ConstructorInfo constructor => $"new({Parameters(constructor)})",
            MethodInfo method when !method.IsSpecialName || method.Name.StartsWith("op_", StringComparison.Ordinal) =>
                $"{method.Name}({Parameters(method)}): {Name(method.ReturnType)}",
            _ => null,
        }).OfType<string>();

    private static string Property(PropertyInfo property)
    {
        var mayBeNull =
            !property.PropertyType.IsValueType && new NullabilityInfoContext().Create(property).ReadState == NullabilityState.Nullable;
        var access =
            property.IsDefined(typeof(RequiredMemberAttribute)) ? " required" : property.SetMethod is { IsPublic: true } ? "" : " get";
        return $"{property.Name}: {Name(property.PropertyType)}{(mayBeNull ? "?" : "")}{access}";
    }

    private static string Parameters(MethodBase method) =>
        string.Join(", ", method.GetParameters().Select(each => Name(each.ParameterType)));

    private static string Name(Type? type) => type switch
    {
        null => "interface",
        _ when Nullable.GetUnderlyingType(type) is { } value => $"{Name(value)}?",
        { IsGenericType: true } => $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Name))}>",
        _ => type.Name,
    };
}
