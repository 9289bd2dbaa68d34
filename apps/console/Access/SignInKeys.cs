using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Backstop.WebConsole;

/// <summary>
/// Keys for a console without OpenID Connect. A key names a role and a holder, and is signed with the console's secret, so
/// one can be made for a member at any time, and a new secret ends them all.
/// </summary>
public sealed class SignInKeys(string secret)
{
    /// <param name="role">What its holder may do.</param>
    /// <param name="name">An operator's or auditor's name, or a member's id.</param>
    /// <exception cref="SettingException">The name will not do.</exception>
    public string For(Role role, string name)
    {
        if (!Visitor.IsMemberId(name))
        {
            throw new SettingException($"A name has 1 to {Shape.LongestText} printable characters, and is not {Parties.Corporation}.");
        }

        var holder = $"{role}.{Base64Url.EncodeToString(Encoding.UTF8.GetBytes(name))}";
        return $"{holder}.{Signature(holder)}";
    }

    public string Link(string address, Role role, string name) => $"{address.TrimEnd('/')}{Paths.SignIn}?key={For(role, name)}";

    /// <summary>Null unless this secret signed it.</summary>
    public Visitor? HolderOf(string? key)
    {
        if (key?.Split('.') is not [var roleName, var encoded, var signature]
            || !CryptographicOperations.FixedTimeEquals(
                Encoding.UTF8.GetBytes(signature), Encoding.UTF8.GetBytes(Signature($"{roleName}.{encoded}"))))
        {
            return null;
        }

        var (role, name) = (Enum.Parse<Role>(roleName), Encoding.UTF8.GetString(Base64Url.DecodeFromChars(encoded)));
        return new($"key:{role}:{name}", name, role, role == Role.Member ? name : null);
    }

    private string Signature(string holder) =>
        Base64Url.EncodeToString(HMACSHA256.HashData(Encoding.UTF8.GetBytes(secret), Encoding.UTF8.GetBytes(holder)));
}
