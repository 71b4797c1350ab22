package dev.pollard.examples.boot;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class ShelfController {
  /** For each user, the text of each file by its name. */
  private final Map<String, Map<String, String>> shelves = new ConcurrentHashMap<>();

  @GetMapping("/login")
  String login() {
    return "login";
  }

  @GetMapping("/")
  String shelf(Principal user, Model model) {
    model.addAttribute("user", user.getName());
    model.addAttribute("names", shelfOf(user).keySet());
    return "shelf";
  }

  @PostMapping("/files")
  String upload(Principal user, @RequestParam MultipartFile file, RedirectAttributes next)
      throws IOException {
    shelfOf(user)
        .put(file.getOriginalFilename(), new String(file.getBytes(), StandardCharsets.UTF_8));
    next.addFlashAttribute("message", "Stored " + file.getSize() + " bytes");
    return "redirect:/";
  }

  @GetMapping(path = "/files", produces = "text/plain")
  ResponseEntity<String> text(Principal user, @RequestParam String name) {
    return ResponseEntity.of(Optional.ofNullable(shelfOf(user).get(name)));
  }

  private Map<String, String> shelfOf(Principal user) {
    return shelves.computeIfAbsent(user.getName(), name -> new ConcurrentSkipListMap<>());
  }
}
