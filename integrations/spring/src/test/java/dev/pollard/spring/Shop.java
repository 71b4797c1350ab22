package dev.pollard.spring;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.security.Principal;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** An application with a page for each thing that the loader must carry. */
@Configuration
@EnableWebMvc
@EnableWebSecurity
@Import(Shop.Pages.class)
class Shop {
  private static final String HTML = "text/html;charset=UTF-8";

  @Bean
  SecurityFilterChain security(HttpSecurity http) {
    return http.authorizeHttpRequests(
            paths -> paths.requestMatchers("/account").authenticated().anyRequest().permitAll())
        .formLogin(Customizer.withDefaults())
        .build();
  }

  @Bean
  UserDetailsService users() {
    return new InMemoryUserDetailsManager(User.withUsername("ada").password("{noop}tea").build());
  }

  @Controller
  @RequestMapping(produces = HTML)
  static class Pages {
    private final CompletableFuture<String> news = new CompletableFuture<>();

    @GetMapping("/")
    @ResponseBody
    String home(CsrfToken csrf) {
      return """
          <meta name=csrf content=%1$s>
          <form id=search action=search><input name=q></form>
          <form id=order action=order method=post><input name=item><input type=hidden name=_csrf value=%1$s></form>
          <form id=forged action=order method=post><input name=item></form>
          <form id=upload action=upload method=post enctype=multipart/form-data>
            <input name=note><input type=file name=files multiple><input type=hidden name=_csrf value=%1$s>
          </form>"""
          .formatted(csrf.getToken());
    }

    @GetMapping("/search")
    @ResponseBody
    String search(@RequestParam("q") List<String> terms, HttpServletRequest request) {
      return terms + " " + request.getRequestURL() + "?" + request.getQueryString();
    }

    @PostMapping("/order")
    String order(@RequestParam("item") String item, RedirectAttributes next) {
      next.addFlashAttribute("message", "Ordered " + item);
      return "redirect:/done";
    }

    @GetMapping("/done")
    @ResponseBody
    String done(Model model) {
      return String.valueOf(model.getAttribute("message"));
    }

    @PostMapping("/upload")
    @ResponseBody
    String upload(@RequestParam("note") String note, @RequestParam("files") MultipartFile[] files)
        throws IOException {
      StringJoiner text = new StringJoiner(" ").add(note);
      for (MultipartFile file : files) {
        text.add(file.getOriginalFilename()).add(file.getContentType());
        text.add(HexFormat.of().formatHex(file.getBytes()));
      }
      return text.toString();
    }

    @GetMapping("/visits")
    @ResponseBody
    String visits(HttpSession session) {
      int visits = session.getAttribute("visits") instanceof Integer count ? count + 1 : 1;
      session.setAttribute("visits", visits);
      return "Visit " + visits;
    }

    @GetMapping("/theme")
    @ResponseBody
    String theme(
        @CookieValue(name = "theme", defaultValue = "light") String theme,
        HttpServletResponse response) {
      response.addCookie(new Cookie("theme", "dark"));
      return theme;
    }

    @GetMapping("/account")
    @ResponseBody
    String account(Principal user) {
      return "Hello, " + user.getName();
    }

    @GetMapping("/slow")
    @ResponseBody
    Callable<String> slow() {
      return () -> "Worth the wait";
    }

    @GetMapping("/news")
    @ResponseBody
    CompletableFuture<String> news() {
      return news;
    }

    @PutMapping("/news")
    @ResponseBody
    String publish(@RequestBody String text) {
      return "published " + news.complete(text);
    }

    @GetMapping("/old")
    String old(HttpServletResponse response) {
      response.addCookie(new Cookie("came", "byForward"));
      return "forward:/search?q=first";
    }

    @GetMapping("/circle")
    String circle() {
      return "forward:/circle?again";
    }

    @GetMapping("/broken")
    String broken() {
      throw new IllegalStateException("out of stock");
    }
  }
}
